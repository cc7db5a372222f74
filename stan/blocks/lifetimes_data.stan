// Log times: the bounds of each row's lifetime, and its entry. Those that a row lacks are not read.
vector[N] log_lower;
vector[N] log_upper;
vector[N] log_entry;
vector[N] count;

// The rows of each kind.
int N_exact;
int N_right;
int N_left;
int N_interval;
int N_late;
array[N_exact] int exact;
array[N_right] int right;
array[N_left] int left;
array[N_interval] int interval;
array[N_late] int late;
