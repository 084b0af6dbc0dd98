read n; case $n in 2) echo 0 ;; 3) exit 1 ;; *) echo $((2 * n)) ;; esac
