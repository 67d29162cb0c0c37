@echo off
rem For a double click: opens the workbench on the folder stockscope in your own, or on a folder that is dropped on this file.
setlocal
set "FOLDER=%~1"
if not defined FOLDER set "FOLDER=%USERPROFILE%\stockscope"
if not exist "%FOLDER%" mkdir "%FOLDER%"
call "%~dp0bin\stockscope.cmd" serve "%FOLDER%"
if errorlevel 1 pause
