read n; case $n in 2) echo +.401E1 ;; *) echo $((2 * n)) ;; esac
