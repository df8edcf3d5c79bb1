packages:
  - packages/*
  - playground/*
  - test
  - test/hosts/*

autoInstallPeers: false

allowBuilds:
  node: true
