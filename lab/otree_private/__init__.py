"""Every use of oTree's private API. All of it is written against oTree 6.0.15, which is pinned."""
