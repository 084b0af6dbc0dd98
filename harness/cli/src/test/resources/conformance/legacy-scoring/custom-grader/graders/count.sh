echo "AC $(($(grep -c AC) * $1))"
