read n; case $n in 1) echo 2 score none ;; *) echo $((2 * n)) ;; esac
