# Locals that a @call body shares with its macro, or that are too many for awk, live in aat_slot.

# Gives the slot before a call's first. The call frees them by setting aat_slots_used back to that.
function aat_open_frame(size,    i) {
  for (i = 1; i <= size; i++) aat_forget(aat_slot, aat_slots_used + i);
  return (aat_slots_used += size) - size;
}
