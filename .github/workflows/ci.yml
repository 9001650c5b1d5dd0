name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  DOTNET_NOLOGO: true
  DOTNET_CLI_TELEMETRY_OPTOUT: true

defaults:
  run:
    shell: pwsh

# Each script lists its results in the job's summary. A step that fails stops no other, and fails the job.
jobs:
  mixed:
    name: Windows, C++/CLI front, ${{ matrix.configuration }}, ${{ matrix.vcpkg }} vcpkg
    # C++/CLI for .NET 10 needs Visual Studio 2026.
    runs-on: windows-2025-vs2026
    timeout-minutes: 180
    strategy:
      fail-fast: false
      matrix:
        include:
          - { configuration: Debug, vcpkg: bundled }
          - { configuration: Release, vcpkg: integrated }
    env:
      # A test fails if any other front has been loaded.
      BRIDGE_EXPECTED_FRONT: Mixed
    steps:
      - uses: actions/checkout@v4
      - uses: microsoft/setup-msbuild@v2
        with:
          msbuild-architecture: x64
      # The image comes with a vcpkg that is integrated. Without it, the projects take Visual Studio's own.
      - name: Choose the vcpkg
        run: '& "$env:VCPKG_INSTALLATION_ROOT\vcpkg.exe" integrate ${{ matrix.vcpkg == ''bundled'' && ''remove'' || ''install'' }}'
      - name: Build the solution
        if: ${{ !cancelled() }}
        timeout-minutes: 40
        run: ./.github/build-solution.ps1 -Configuration ${{ matrix.configuration }}
      - name: Test
        if: ${{ !cancelled() }}
        timeout-minutes: 50
        run: ./.github/test-built.ps1 -Configuration ${{ matrix.configuration }}
      - name: Build each idiom
        if: ${{ !cancelled() }}
        timeout-minutes: 20
        run: ./.github/build-idioms.ps1 -Configuration ${{ matrix.configuration }}
      - name: Build each project
        if: ${{ !cancelled() }}
        timeout-minutes: 40
        run: ./.github/build-projects.ps1 -Configuration ${{ matrix.configuration }}
      - name: Run the call benchmarks once
        if: ${{ !cancelled() && matrix.configuration == 'Release' }}
        timeout-minutes: 20
        run: ./.github/run-benchmarks.ps1
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: mixed-${{ matrix.configuration }}
          path: artifacts/logs

  portable:
    name: ${{ matrix.os }}, P/Invoke front
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025-vs2026]
    env:
      BRIDGE_EXPECTED_FRONT: Portable
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Install the native tools
        if: runner.os == 'Linux'
        shell: bash
        run: sudo apt-get update && sudo apt-get install -y cmake g++ ninja-build zlib1g-dev
      - name: Test
        timeout-minutes: 70
        run: ./.github/test-portable.ps1
      - name: Check the packages
        if: ${{ !cancelled() && runner.os == 'Linux' }}
        shell: bash
        run: .ci/packaging
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: portable-${{ matrix.os }}
          path: |
            artifacts/logs
            **/obj/native/*/*/*/build.log
