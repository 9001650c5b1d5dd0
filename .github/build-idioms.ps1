# Builds each file of tests/Idioms by itself. Its project is a generated one with the sources exchanged, so that the
# settings are those of every Mixed project.
param([string] $Configuration = 'Debug')
. "$PSScriptRoot/checks.ps1"

function New-IdiomProject([IO.FileInfo] $Source) {
    $project = [xml](Get-Content -LiteralPath "$root/tests/Corners/Corners.Mixed/Corners.Mixed.vcxproj" -Raw)
    $kept, $others = @($project.SelectNodes('//*[local-name()="ClCompile" or local-name()="ClInclude"][@Include]'))
    $others | ForEach-Object { [void] $_.ParentNode.RemoveChild($_) }
    $kept.SetAttribute('Include', $Source.FullName)
    $project.GetElementsByTagName('AssemblyName')[0].InnerText = "Idiom.$($Source.BaseName)"

    # As deep as the original, whose relative paths then hold.
    $folder = New-Item -ItemType Directory -Force (Join-Path $root "artifacts/idioms/$($Source.BaseName)")
    $path = Join-Path $folder "Idiom.$($Source.BaseName).vcxproj"
    $project.Save($path)
    $path
}

Invoke-Check 'Bridge.Runtime, which the idioms reference' {
    Invoke-MSBuild 'idioms.runtime' "$root/Bridge.Runtime/Bridge.Runtime.csproj" $Configuration '-restore'
}

$sources = @(Get-ChildItem "$root/tests/Idioms/*.cpp" -ErrorAction Ignore)
if (-not $sources) { Invoke-Check 'tests/Idioms' { throw 'It holds no source file.' } }
foreach ($source in $sources) {
    $title = (Get-Content -LiteralPath $source -TotalCount 1) -replace '^//\s*'
    Invoke-Check "$title ($($source.Name))" {
        Invoke-MSBuild "idiom.$($source.BaseName)" (New-IdiomProject $source) $Configuration
    }
}

exit (Complete-Checks 'C++/CLI idioms')
