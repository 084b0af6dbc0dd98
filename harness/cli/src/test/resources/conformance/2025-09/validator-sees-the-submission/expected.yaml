rule: The output validator runs beside the submitted files
runs:
  - {command: verify, exit: 0}
