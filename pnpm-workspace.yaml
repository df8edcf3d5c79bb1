packages:
  - packages/*
  - packages/react/test/react-18
  - playground/*
  - test
  - test/bench
  - test/hosts/*
  # Nuxt 2 works only in a flat node_modules, so its test installs it with npm.
  - "!test/hosts/nuxt2"

autoInstallPeers: false

allowBuilds:
  node: true
  "@farmfe/core": false
  "@parcel/watcher": false
  core-js: false
  esbuild: false
