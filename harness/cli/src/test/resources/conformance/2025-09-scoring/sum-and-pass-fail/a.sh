read n; case $n in 3) echo 0 ;; *) echo $((2 * n)) ;; esac
