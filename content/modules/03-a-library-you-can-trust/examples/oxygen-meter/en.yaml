title: A meter that keeps its own rule
text: |
  A meter measures something. `percent` starts at 100 in every new one, so no constructor is needed.

  `Math.min(a, b)` is the smaller of two numbers. So `use` never takes more than there is.

  `percent` is **private**: only code inside the class should use it. The methods are **public**, for anyone to call.

  Line 18 breaks that rule. Click in the code, and the editor draws a wavy line there. But it is only a warning, and the line still runs.
change: |
  Replace line 18 with a call of `use`, for another 70.
done: The level stops at 0. That is true only if all other code uses the methods.
edit: |
  - meter.percent = meter.percent - 70;
  + meter.use(70);
miss: |
  - meter.percent = meter.percent - 70;
