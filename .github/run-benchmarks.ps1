# Builds the call benchmarks on the C++/CLI front, and runs each once. It measures nothing. Needs SWIG and CMake.
. "$PSScriptRoot/checks.ps1"

$folder = "$root/benchmarks/calls/Benchmarks"
Invoke-Check 'Build' { Invoke-MSBuild 'benchmarks' "$folder/Calls.Benchmarks.csproj" 'Release' '-restore' }
Invoke-Check 'Run once' {
    if (-not $results[0].Passed) { throw 'They have not been built.' }
    Invoke-Logged 'benchmarks.run' dotnet "$folder/bin/x64/Release/net10.0/Calls.Benchmarks.dll", '--once'
    if (-not (Select-String -LiteralPath "$logs/benchmarks.run.log" 'Front: Calls.Mixed' -SimpleMatch -Quiet)) {
        throw 'They ran on another front.'
    }
}

exit (Complete-Checks 'Call benchmarks')
