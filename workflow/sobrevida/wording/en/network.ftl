# Downloads.

## network.py

network-trying-again = The download of { $url } failed ({ $detail }). Trying again.
