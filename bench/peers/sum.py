"""Sums the amounts of a table by city: sum.py TABLE"""
import collections
import csv
import sys

totals = collections.defaultdict(float)
with open(sys.argv[1], encoding="utf-8", newline="") as lines:
    for row in csv.DictReader(lines):
        totals[row["city"]] += float(row["amount"])
sys.stdout.reconfigure(encoding="utf-8")
for city in sorted(totals, key=str.lower):
    print(city, "%.2f" % totals[city])
