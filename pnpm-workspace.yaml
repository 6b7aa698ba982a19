packages:
  - packages/*
  - apps/*
  - tools/*

# For scripts, benchmarks and examples. The root cannot depend on them: npm, which installs it from git, knows no `workspace:`.
publicHoistPattern:
  - '@formwork/*'

allowBuilds:
  esbuild: true
  node: true

permissions:
  tsdown:
    skills: false
  arktype:
    skills: false
