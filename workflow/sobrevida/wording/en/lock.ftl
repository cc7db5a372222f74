# Locks on the results and on the cache.

## locks.py

lock-cleared = Cleared the lock { $marker }, left by process { FORMAT($process, spec: "d") }, which has ended.
lock-in-doubt =
    This file system has no locks, so the folder { $marker } stands in for one.
    Process { FORMAT($process, spec: "d") } on { $host } made it, and has shown no sign of life for
    { FORMAT($minutes, spec: ".0f") } minutes: it may have been killed, or only suspended.
    If it has ended, delete that folder and run again.
lock-unreadable =
    This file system has no locks, so the folder { $marker } stands in for one, but it does not say who holds it.
    If no other run is going on, delete that folder and run again.
lock-impossible =
    No lock can be made in { $folder } ({ $detail }).
    Keep the results (--results) and the cache (SOBREVIDA_CACHE) where you can write.
