read n; echo $(($(cat factor.txt) * n))
