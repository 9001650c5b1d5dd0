# Builds each Visual C++ project by itself, in the solution or not, so that each has a result of its own.
param([string] $Configuration = 'Debug')
. "$PSScriptRoot/checks.ps1"

# Restore can lose a C# project that it only sees through a .vcxproj.
Invoke-Check 'Bridge.Runtime' {
    Invoke-MSBuild 'Bridge.Runtime' "$root/Bridge.Runtime/Bridge.Runtime.csproj" $Configuration '-restore'
}

$folders = Get-ChildItem -LiteralPath $root -Directory | Where-Object Name -NotIn 'artifacts', 'vcpkg_installed'
$projects = $folders | Get-ChildItem -Recurse -Depth 2 -Filter '*.vcxproj' |
    Where-Object FullName -NotMatch '[\\/]obj[\\/]'
foreach ($project in $projects | Sort-Object Name) {
    $name = $project.BaseName
    Invoke-Check $name { Invoke-MSBuild $name $project.FullName $Configuration }

    # If vcpkg or a library has stopped the build, the C++/CLI can still be compiled.
    $last = $results[-1]
    if (-not $last.Passed -and $name -like '*.Mixed' -and $last.Detail -notmatch "error (C|LNK)\d+.*$name\.vcxproj") {
        Invoke-Check "$name, without what it needs: an LNK error means that it compiled" {
            Invoke-MSBuild "$name.alone" $project.FullName $Configuration `
                '-p:BuildProjectReferences=false', '-p:VcpkgEnabled=false'
        }
    }
}

exit (Complete-Checks 'Projects')
