# The keeper (keeper.awk). It is told what to do as the run goes on, and does it when its input ends.

undo= clear= mark= done= committing=

on_failure() { undo="$1
$undo"; }

on_exit() { clear="$1
$clear"; }

# The mark stays only to tell awk that the commit failed.
finish() {
  [ -n "$done" ] || eval "$undo"
  [ -n "$committing" ] && [ -z "$done" ] || rm -f "$mark"
  eval "$clear"
}
trap finish EXIT

# complain FAULT ERROR. The shell's and the tools' messages end in the cause.
complain() {
  cause=${2##*: }
  printf '%s: %s\n' "$1" "${cause:-the disk is full, or the file is too large}" >&2
  return 1
}

# restore OLD FILE KEPT MESSAGE puts the old text and time back, or else saves it from the clearing up.
restore() {
  if { cat <"$1" >"$2"; } 2>/dev/null; then
    touch -r "$1" "$2" 2>/dev/null
    return 0
  fi
  mv -f "$1" "$3" || { clear= && set -- "$1" "$2" "$3" "$4, or in a folder beside that whose name ends in .new"; }
  printf '%s\n' "$4" >&2
}

# Two runs must not overwrite one file at once. Not every system has flock, and some other program may hold the lock.
lock() {
  command -v flock || return
  for _ in 1 2 3 4 5 6 7 8 9 10; do
    flock -n 9 && return
    sleep 1
  done
} >/dev/null 2>&1

# overwrite COPY FILE FAULT OLD RESTORE, where the last is the command that puts OLD back.
overwrite() {
  error=$({ true >>"$2" && true <"$2"; } 2>&1) || complain "$3" "$error" || return
  {
    lock
    error=$({ umask 077 && cat <"$2" >"$4"; } 2>&1) || complain "$3" "$error" || return
    touch -r "$2" "$4" 2>/dev/null
    on_failure "$5"
    error=$({ cat <"$1" >"$2"; } 2>&1) && return
  } 9<"$2"
  rm -f "$1"
  complain "$3" "$error"
}

# put takes the same, for a copy that was to be renamed with others.
put() {
  [ -e "$1" ] || return 0
  error=$(mv -f "$1" "$2" 2>&1) && return
  if [ -e "$2" ]; then overwrite "$@"; else complain "$3" "$error"; fi
}
