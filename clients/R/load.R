# The client is one file, which scripts may also source. Installing the package reads it in.
sys.source("stockscope.R", environment())
