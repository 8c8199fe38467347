# Calls: frames for the locals that a @call body shares with its macro, or that are too many for awk, and a guard on
# the depth of recursion.
#
#   aat_slot[]        the locals of all frames that end with their call
#   aat_slots_used    the last of those
#   aat_frames[]      the first cells of the frames that do not
#   aat_depth         how many calls that can recurse are under way
#   aat_stack_used[]  how much of awk's stack is taken at each depth
#   aat_stack_cost[]  what this awk takes for 1 a value, 2 a call, 3 an operator, 4 a block and 5 the function itself,
#                     and 6 the room that it has

# Gives the slot before a call's first. The call frees them by setting aat_slots_used back to that.
function aat_open_frame(size,    i) {
  for (i = 1; i <= size; i++) aat_forget(aat_slot, aat_slots_used + i);
  aat_slots_used += size;
  return aat_slots_used - size;
}

# A frame that outlasts its call, since a macro that is defined in it may be called later. Its slots are cells of the
# store, and so are freed as a list is. The first holds `outer`.
function aat_lasting_frame(size, outer,    frame) {
  frame = aat_allot(size - 1, outer);
  aat_frames[frame] = 1; # if aat_sweep
  return frame;
}

# Counts what each call that can recurse takes of awk's stack, so as to stop before that runs out.
# It holds `values`, and makes the next call inside so many calls, operators and blocks. Without a site it only counts.
function aat_enter(site, values, calls, operators, blocks) {
  aat_depth++;
  aat_stack_used[aat_depth] = aat_stack_used[aat_depth - 1] + values * aat_stack_cost[1] + \
    calls * aat_stack_cost[2] + operators * aat_stack_cost[3] + blocks * aat_stack_cost[4] + aat_stack_cost[5];
  if (aat_stack_used[aat_depth] > aat_stack_cost[6] && site != "")
    aat_fail(site " calls itself without end, or too deeply for this awk");
}

function aat_leave() {
  aat_depth--;
}

# gawk, which has LINT, is limited by time and memory. mawk before 2023, which clips %d, has 1024 places for values.
# For busybox, whose index finds no empty text, and for the others, these are bytes of a C stack of 8 MB.
function aat_init_stack_cost() {
  if (LINT "" == "0") split("1 1 0 0 1 600000", aat_stack_cost, " ");
  else if (aat_is_busybox()) split("0 192 192 0 192 8100000", aat_stack_cost, " ");
  else if (sprintf("%d", 4294967296) == "2147483647") split("1 0 0 0 0 964", aat_stack_cost, " ");
  else split("0 940 130 60 0 8200000", aat_stack_cost, " ");
}
