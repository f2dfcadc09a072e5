# Version 1 of a user's settings
sdk:
  version: 1.10
show:
  tag: [a b, C:\lib]
  rules:
    - files: "*.x"
profiles:
  prod:
    dryRun: yes
    show: { mode: FullScan }
aliases:
  big: show --jobs 9
