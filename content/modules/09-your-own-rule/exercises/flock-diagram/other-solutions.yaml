composition:
  edit: |
    - fish: Fish[] = []; // @aggregation
    + members: Array<Fish> = []; // @composition
