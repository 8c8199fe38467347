# The data that a folder's templates share.
#
#   aat_is_python       whether the data is now typed as Jinja's templates want it
#   aat_kept_source[]   the text of each data file, by the order of opening
#   aat_sources_opened  how many have been opened in this load
#   aat_shared_root     the data, while a template works on a copy

# Each dialect types the data in its own way, so a folder that mixes them loads it for each.
function aat_switch_to_python() {
  aat_is_python = 1;
  aat_lenient = 0; # if aat_lenient
  aat_environment = ""; # if aat_environment
  aat_init_root(); # if aat_root
  aat_restore_operands();
  aat_sources_opened = 0;
}

# A pipe can be read only once, so the text of each file is kept for the second load. Baked text is no file.
function aat_open_kept(    pieces, count) {
  if (aat_source_path == "") return;
  aat_sources_opened++;
  if (!(aat_sources_opened in aat_kept_source)) {
    split("", pieces);
    count = aat_read("\001", pieces);
    aat_kept_source[aat_sources_opened] = aat_concat(pieces, 1, count, "\001");
  }
  aat_open_text(aat_kept_source[aat_sources_opened]);
}

# A template that may change a list or map gets data of its own.
function aat_lend_data() {
  aat_shared_root = aat_root;
  aat_root = aat_deep_copy(aat_root);
}

function aat_take_data_back() {
  aat_root = aat_shared_root;
  aat_environment = ""; # if aat_environment
}
