title: A meter that keeps its own rule
text: |
  `percent` starts at 100 in every new meter, so no constructor is needed.

  `Math.min(a, b)` is the smaller of two numbers. So `use` never takes more than there is.

  `percent` is **private**: only code inside the class should use it. The methods are **public**, for anyone to call.

  Line 18 breaks that rule. Point at it, and the editor warns you. But it is only a warning, and the line still runs.
change: |
  Replace line 18 with a call of `use`, for another 70.
done: The level stops at 0. That holds as long as all other code goes through the methods.
edit: |
  - meter.percent = meter.percent - 70;
  + meter.use(70);
miss: |
  - meter.percent = meter.percent - 70;
