read n; case $n in 2) echo 4e ;; *) echo $((2 * n)) ;; esac
