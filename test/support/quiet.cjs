// Tests compile odd specs on purpose.
process.env.STRUCTLET_WARN = 'false'
