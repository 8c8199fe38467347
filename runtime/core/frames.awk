# Locals that a @call body shares with its macro, or that are too many for awk, live in aat_slot.

# Gives the slot before a call's first. The call frees them by setting aat_slots_used back to that.
function aat_open_frame(size,    i) {
  for (i = 1; i <= size; i++) aat_forget(aat_slot, aat_slots_used + i);
  return (aat_slots_used += size) - size;
}

# A frame that is never freed, since a macro that is defined in it may be called later. Its first slot is `outer`.
function aat_lasting_frame(size, outer) {
  aat_slot[aat_slots_used + 1] = outer;
  return (aat_slots_used += size) - size;
}

# Counts the calls of macros that can recurse, so as to stop before awk's stack does. Older releases of mawk have 1024
# places for parameters and locals. The one true awk and busybox crash at some thousands of calls, and gawk at none.
function aat_enter(site, size) {
  if (!aat_stack_room) aat_stack_room = aat_measure_stack();
  if ((aat_stack_used += size + 3) > aat_stack_room || ++aat_depth > (1 in aat_is_gawk ? 100000 : 2500))
    aat_fail(site " calls itself without end, or too deeply for this awk");
}

function aat_leave(size) {
  aat_stack_used -= size + 3;
  aat_depth--;
}

# Only gawk sets ARGIND or has IGNORECASE as a number. Only mawk before 2023 clips %d and has no {n} in a regex.
function aat_measure_stack() {
  if (IGNORECASE "" == "0" || LINT "" == "0") aat_is_gawk[1] = 1;
  return sprintf("%d", 4294967296) == "2147483647" ? 940 : 1e9;
}
