#!/usr/bin/env node
import '../dist/installed.js';
