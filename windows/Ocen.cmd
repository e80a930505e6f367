@echo off
setlocal DisableDelayedExpansion
set "FILARY_LAUNCHER=%~f0"
set "FILARY_FOLDER=%~dp0program"
setlocal EnableDelayedExpansion
set "FILARY_COMMAND_LINE=!CMDCMDLINE!"
setlocal DisableDelayedExpansion
if not exist "%FILARY_FOLDER%\node.exe" goto packed
"%FILARY_FOLDER%\node.exe" "%FILARY_FOLDER%\dist\launcher.cjs" %*
set FILARY_STATUS=%ERRORLEVEL%
goto end
:packed
echo Najpierw rozpakuj caly plik zip: kliknij go prawym przyciskiem i wybierz "Wyodrebnij wszystkie".
set FILARY_STATUS=2
:end
echo.
pause
rem Without /b, since cmd.exe would go on to run whatever follows an ampersand in a dropped name.
exit %FILARY_STATUS%
