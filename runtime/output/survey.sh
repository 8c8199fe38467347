# What lies at the paths of some files (survey.awk).

# A process id means something only among the processes of one machine and container: its space.
name_run() {
  random=/proc/sys/kernel/random
  if { read -r boot <$random/boot_id && read -r nonce <$random/uuid; } 2>/dev/null; then
    space=$(readlink /proc/self/ns/pid 2>/dev/null)
    space=${space#*\[}
    space=${space:+${boot%%-*}${space%]}}
  else
    space=$(uname -n 2>/dev/null | tr -cd A-Za-z0-9)
  fi
  nonce=${nonce%%-*}
  name=.aat-${space:-$$}-$PPID-${nonce:-$$}
}

is_alive() {
  [ "$1" != "$PPID" ] && kill -0 "$1" || return
  read -r _ _ state _ <"/proc/$1/stat"
  [ "$state" != Z ]
} 2>/dev/null

# What a killed run left behind. One of another space may still be at work, unless it has been still for a day.
sweep() {
  for left in "$1"/.aat-*.new; do
    id=${left##*/}
    [ -e "$left" ] && { [ -O "$left" ] || [ -O / ]; } || continue
    case $id in
      "$name".*) continue ;;
      "${name%-*-*}"-*) id=${id%-*} && is_alive "${id##*-}" && continue ;;
      *) [ -z "$(find "$left" -mtime -1 2>&1 || echo failed)" ] || continue ;;
    esac
    rm -rf "$left" 2>/dev/null
  done
}

# Follows the links of $file. Not every readlink has -f, and not every system has readlink.
# The dot keeps a last line end.
follow() {
  hops=0
  while [ -L "$file" ]; do
    hops=$((hops + 1))
    [ $hops -le 40 ] || return
    if ! to=$(readlink "$file" 2>/dev/null && echo .); then
      to=$(ls -ld "$file" && echo .) || return
      to=${to#*"$file -> "}
    fi
    to=${to%?.}
    case $to in /*) file=$to ;; *) file=${file%/*}/$to ;; esac
  done
}

classify() {
  if [ -d "$file" ]; then kind=folder
  elif [ ! -e "$file" ]; then kind=new
  elif [ ! -f "$file" ] || { [ -L "$file" ] && [ "$file" -ef /dev/stderr ]; }; then kind=device
  elif [ -w "$file" ] || { [ -n "$mode" ] && [ -O "$file" ]; }; then kind=old
  else kind=locked
  fi
  if [ -L "$file" ] && [ $kind != device ]; then follow && [ -d "${file%/*}/" ] || kind=astray; fi
}

# A subshell is slow to start, and is needed only where there is no way back.
find_real() {
  real=$1
  if [ -x "$PWD" ]; then cd -P "$1" && real=$PWD && cd "$OLDPWD"; else real=$(cd -P "$1" && pwd); fi
} 2>/dev/null

# Answers for each file: its kind, its path past links, the nearest folder that is there, and that one's real path.
survey() {
  answer "$name"
  for file; do
    classify
    folder=${file%/*}
    until [ -d "$folder/" ] || [ "$folder" = . ]; do
      [ -e "$folder" ] && kind=blocked
      folder=${folder%/*}
    done
    if [ "$folder/" != "$seen" ]; then
      seen=$folder/
      find_real "$seen"
      sweep "$folder"
    fi
    answer $kind "$file" "$folder" "$real"
  done
}
