# Builds the solution as a fresh checkout does in Visual Studio.
param([string] $Configuration = 'Debug')
. "$PSScriptRoot/checks.ps1"

Invoke-Check 'Bridge.sln' { Invoke-MSBuild 'solution' "$root/Bridge.sln" $Configuration '-restore' }
exit (Complete-Checks 'Solution')
