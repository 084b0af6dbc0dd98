read n; case $n in 1) echo 7 ;; *) echo $((2 * n)) ;; esac
