packages:
  - packages/*
  - apps/*
  - tools/*

# Nothing here needs a compiler or an install script.
ignoredBuiltDependencies:
  - core-js
  - core-js-pure
  - esbuild
  - msgpackr-extract
  - nx

# Only gpu.js's browser build is used, so its native Node back ends are left out.
overrides:
  gpu.js>gl: '-'
  gpu.js>webgpu: '-'
