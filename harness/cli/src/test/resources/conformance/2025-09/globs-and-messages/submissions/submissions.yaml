"*/{a,b}.sh":
  "secret/{2,3}": {message: said 7}
