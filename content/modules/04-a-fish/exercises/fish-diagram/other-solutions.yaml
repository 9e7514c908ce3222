with-more:
  edit: |
    - size: number = 0;
    + protected size: number = 0;
    + colour: string = '';
