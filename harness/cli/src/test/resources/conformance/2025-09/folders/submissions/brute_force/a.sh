read n; case $n in 3) exit 1 ;; *) echo $((2 * n)) ;; esac
