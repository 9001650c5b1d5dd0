# What the other scripts here share: they run every check, list the results, and only then fail.
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $false

$root = Split-Path $PSScriptRoot
$logs = (New-Item -ItemType Directory -Force (Join-Path $root 'artifacts/logs')).FullName
$results = [Collections.Generic.List[object]]::new()

# The projects of Bridge.sln whose paths match.
function Get-Project([string] $Pattern) {
    Select-String -LiteralPath "$root/Bridge.sln" -Pattern '"([^"]+proj)"' |
        ForEach-Object { $_.Matches[0].Groups[1].Value.Replace('\', '/') } |
        Where-Object { $_ -like $Pattern } |
        ForEach-Object { Get-Item -LiteralPath (Join-Path $root $_) }
}

# Runs a program, and keeps its output in NAME.log. Throws its first error if it fails.
function Invoke-Logged([string] $Name, [string] $Program, [string[]] $Arguments) {
    $log = Join-Path $logs "$Name.log"
    Set-Content -LiteralPath $log "$Program $Arguments"
    & $Program @Arguments 2>&1 | ForEach-Object { "$_" } | Tee-Object -FilePath $log -Append | Out-Host
    if ($LASTEXITCODE -eq 0) { return }

    $first = Select-String -LiteralPath $log -CaseSensitive -List `
        -Pattern '\berror( [A-Za-z]+\d+)? ?:|^\s*Failed \S|^Unhandled exception|run was aborted'
    throw $(if ($first) { $first.Line.Trim() } else { "$Program ended with exit code $LASTEXITCODE." })
}

function Invoke-MSBuild([string] $Name, [string] $Project, [string] $Configuration, [string[]] $More = @()) {
    Invoke-Logged $Name msbuild (@(
            $Project, '-m', '-nologo', '-nodeReuse:false', '-v:minimal', "-bl:$(Join-Path $logs "$Name.binlog")",
            "-p:Configuration=$Configuration", '-p:Platform=x64') + $More)
}

# Runs 'dotnet test', and gives the count. A run in which no test passed is a failure, whatever its exit code.
function Invoke-Test([string] $Name, [string[]] $Arguments) {
    $trx = Join-Path $logs "$Name.trx"
    Remove-Item -LiteralPath $trx -ErrorAction Ignore
    $failure = $null
    try {
        Invoke-Logged $Name dotnet (@('test') + $Arguments + @(
                '--logger', "trx;LogFileName=$Name.trx", '--results-directory', $logs,
                '--blame-hang-timeout', '15m', '--blame-hang-dump-type', 'none'))
    }
    catch { $failure = $_.Exception.Message }

    if (-not (Test-Path -LiteralPath $trx)) { throw "No results. $failure" }
    $counters = ([xml](Get-Content -LiteralPath $trx -Raw)).TestRun.ResultSummary.Counters
    $count = "$($counters.passed) of $($counters.total) passed."
    if ($failure -or [int] $counters.passed -eq 0) { throw "$count $failure" }
    $count
}

# Records a check: failed with what it throws, or passed with what it returns.
function Invoke-Check([string] $Title, [scriptblock] $Check) {
    Write-Host "==== $Title"
    try { $results.Add(@{ Title = $Title; Passed = $true; Detail = "$(& $Check)" }) }
    catch { $results.Add(@{ Title = $Title; Passed = $false; Detail = $_.Exception.Message }) }
}

# Text from a compiler or a source file stays text in a Markdown table.
function Format-Cell([string] $Text) {
    $line = $Text.Replace($root + [IO.Path]::DirectorySeparatorChar, '').Trim() -replace '\s+', ' '
    if ($line.Length -gt 500) { $line = $line.Substring(0, 500) + '...' }
    $line -replace '[\\`*_~\[\]<>|&$]', '\$0'
}

# Lists the checks, in the job's summary too, and returns the script's exit code.
function Complete-Checks([string] $Heading) {
    if ($results.Count -eq 0) { Invoke-Check $Heading { throw 'Nothing was found to check.' } }
    $rows = $results | ForEach-Object {
        "| $(Format-Cell $_.Title) | $($_.Passed ? 'passed' : '**failed**') | $(Format-Cell $_.Detail) |"
    }
    $table = @("### $Heading", '', '| Check | Result | Detail |', '|---|---|---|') + $rows + ''
    $table | Out-Host
    if ($env:GITHUB_STEP_SUMMARY) { Add-Content -LiteralPath $env:GITHUB_STEP_SUMMARY $table }
    $results.Passed -contains $false ? 1 : 0
}
