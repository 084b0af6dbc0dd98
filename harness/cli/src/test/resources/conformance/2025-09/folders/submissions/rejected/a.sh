read n; [ $n = 1 ]
