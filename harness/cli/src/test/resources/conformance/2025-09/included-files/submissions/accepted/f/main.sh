read n; [ ! -e other.txt ] && echo $(($(cat factor.txt) * n))
