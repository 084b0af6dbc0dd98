read n; [ $n != 3 ]
