"""Any section under any strain plane. Read frame.py, resultants.py and segment.py in that order.

The solvers' loops are in rckern/_solvers/, and call what is derived here.
"""
