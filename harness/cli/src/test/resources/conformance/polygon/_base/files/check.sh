# A wrong solution says how this is to end: an exit code, and a message such as
# "partially correct (0)".
read code message <"$2"; [ "$code" = 6 ] && exit 0; echo "$message" >&2; exit "${code:-2}"
