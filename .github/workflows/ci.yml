name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    # The tests install their browsers from Debian. Ubuntu has Chromium and Firefox only as snaps.
    container:
      image: node:20-bookworm
      # Browsers need more shared memory than a container gets, and a process that reaps those that they leave.
      options: --init --shm-size=2g
    timeout-minutes: 45
    env:
      # Firefox refuses to run as root in the home folder of another user.
      HOME: /root
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
