packages:
  - packages/*
  - packages/react/test/react-18
  - playground/*
  - test
  - test/hosts/*

autoInstallPeers: false

allowBuilds:
  node: true
  "@farmfe/core": false
  core-js: false
  esbuild: false
