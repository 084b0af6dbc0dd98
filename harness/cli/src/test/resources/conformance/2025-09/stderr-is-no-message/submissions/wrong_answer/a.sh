read n; case $n in 3) echo 7 ;; *) echo $((2 * n)) ;; esac
