# Builds and runs each test project by itself, on the Portable front.
param([string] $Configuration = 'Release')
. "$PSScriptRoot/checks.ps1"

foreach ($project in Get-Project 'tests/*.Tests.csproj') {
    $name = $project.BaseName
    Invoke-Check $name {
        # With no filter, the slow tests run too.
        Invoke-Test $name $project.FullName, '--configuration', $Configuration, '-p:VSTestTestCaseFilter=',
            "-bl:$(Join-Path $logs "$name.binlog")"
    }
}

exit (Complete-Checks 'Tests on the Portable front')
