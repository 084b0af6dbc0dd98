read n; case $n in 10) exit 1 ;; 1) echo 2 ;; esac
