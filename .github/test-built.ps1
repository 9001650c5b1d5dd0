# Runs the tests that use a bridge, after 'msbuild -p:Platform=x64'. dotnet cannot load a project that references a
# .vcxproj, so it is given the built assemblies.
param([string] $Configuration = 'Debug')
. "$PSScriptRoot/checks.ps1"

$projects = Get-Project 'tests/*.Tests.csproj' | Where-Object { $_ | Select-String '<UsesBridge>true' -Quiet }
foreach ($project in $projects) {
    Invoke-Check $project.BaseName {
        $output = Join-Path $project.DirectoryName "bin/x64/$Configuration"
        $assembly = Get-ChildItem "$output/*/$($project.BaseName).dll" -ErrorAction Ignore | Select-Object -First 1
        if (-not $assembly) { throw "It has not been built in $output." }
        if (-not (Test-Path (Join-Path $assembly.DirectoryName 'Ijwhost.dll'))) {
            throw "Ijwhost.dll did not reach $($assembly.DirectoryName)."
        }

        Invoke-Test $project.BaseName $assembly.FullName
    }
}

exit (Complete-Checks 'Tests on the C++/CLI front')
