# What lies at a path that has a slash in it (path-kinds.awk).
kind_of() {
  folder=${1%/*}
  until [ -e "$folder/" ] || [ "$folder" = . ]; do folder=${folder%/*}; done
  if [ -d "$1" ]; then echo directory
  elif [ -f "$1" ]; then echo file
  elif [ -e "$1" ]; then echo other
  elif [ -d "$folder/" ] && [ ! -x "$folder/" ]; then echo hidden
  else echo none
  fi
}
